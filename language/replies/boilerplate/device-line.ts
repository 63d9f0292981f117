import { keysOf, wordTest } from '../grammar/words.ts';

const isDevice =
  wordTest(`iphon* ipad* android* ios samsung* galaxy huawei* xiaomi blackberry outlook* gmail* yahoo* proton*
  thunderbird windows mobil* smartphon* smartfon* phone telefon* handy tablet* κινητό τηλέφωνο`);

const isUsual =
  wordTest(`sent from my please excuse any typos brevity and get for with via using on the mail app device secure email message this was
  von meinem meiner gesendet für mit diese nachricht wurde gerät aus herunterladen mobiltelefon k
  odesláno odoslané z ze zo mého môjho zařízení zariadenia aplikace aplikácie pro pre získat získať stáhnout
  küldve az a ról ről eszközről rendszerhez készült alkalmazásból androidos letöltése beszerzése
  trimis de pe meu din pentru obțineți dispozitivul изпратено от моя моят ми за устройство изтеглете
  στάλθηκε εστάλη από το μου για λήψη του αποκτήστε poslano poslato iz s sa mojega mojeg mog moje naprave uređaja preuzmite`);

/** "Sent from my iPhone", "Get Outlook for Android". */
export function isDeviceLine(line: string): boolean {
  const keys = keysOf(line.replace(/<?https?:\S+/g, ''));
  return (
    keys.length > 1 && !line.includes('?') && keys.some(isDevice) && keys.every((key) => isDevice(key) || isUsual(key))
  );
}
