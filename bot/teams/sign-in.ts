import { ConfigurationBotFrameworkAuthentication, ConfigurationServiceClientCredentialFactory } from 'botbuilder';

export interface TeamsSettings {
  readonly appId: string;
  readonly password?: string;
  readonly appType?: string;
  readonly tenantId?: string;
  /** Stands in for Microsoft's sign-in service: where its keys are published, and how we get our own token. */
  readonly cloud?: {
    readonly openIdUrl: string;
    readonly createCredentials: ConfigurationServiceClientCredentialFactory['createCredentials'];
  };
}

export const BOT_FRAMEWORK = 'https://api.botframework.com';
export const LOGIN = 'https://login.microsoftonline.com/botframework.com';

export function credentialsOf({
  appId,
  password,
  appType,
  tenantId,
  cloud,
}: TeamsSettings): ConfigurationServiceClientCredentialFactory {
  // Without an app id botbuilder would take every request unchecked.
  if (!appId.trim()) throw new Error('Teams needs an app id.');
  const credentials = new ConfigurationServiceClientCredentialFactory({
    MicrosoftAppId: appId,
    MicrosoftAppPassword: password,
    MicrosoftAppType: appType ?? (tenantId ? 'SingleTenant' : 'MultiTenant'),
    MicrosoftAppTenantId: tenantId,
  });
  return cloud ? Object.assign(credentials, { createCredentials: cloud.createCredentials }) : credentials;
}

export function authenticationOf(settings: TeamsSettings): ConfigurationBotFrameworkAuthentication {
  const url = settings.cloud?.openIdUrl;
  // One override drops all of botbuilder's defaults, so each is given.
  const elsewhere = url && {
    ToBotFromChannelOpenIdMetadataUrl: url,
    ToBotFromEmulatorOpenIdMetadataUrl: url,
    OAuthUrl: url,
    ToChannelFromBotLoginUrl: url,
    ToBotFromChannelTokenIssuer: BOT_FRAMEWORK,
    ToChannelFromBotOAuthScope: BOT_FRAMEWORK,
  };
  const configuration = { MicrosoftAppId: settings.appId, ...elsewhere };
  return new ConfigurationBotFrameworkAuthentication(configuration, credentialsOf(settings));
}
