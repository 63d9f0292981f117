// A build step: writes the shipped packs as JSON, which loads without the YAML parser and the schemas.

import { knowledgeSource } from './knowledge.ts';
import { compile } from './reading/compiled.ts';
import { loadPack, packSource, shippedPacks } from './reading/load.ts';

for (const id of shippedPacks()) {
  const pack = loadPack(id);
  compile(packSource(pack.folder));
  compile(knowledgeSource(pack));
}
