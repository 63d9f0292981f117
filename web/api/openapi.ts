import { jsonSchemaOf } from '../kit/forms/fields.ts';
import type { Endpoint } from './endpoints.ts';

const text = { type: 'string' };

const PROBLEM = {
  type: 'object',
  properties: {
    type: text,
    title: text,
    status: { type: 'integer' },
    code: { ...text, description: 'Stable, for programs.' },
    detail: { ...text, description: 'For people: the message, and the first problems on a line each.' },
    message: text,
    problems: {
      type: 'array',
      items: {
        type: 'object',
        properties: { file: text, row: { type: 'integer' }, column: text, cause: text },
        required: ['cause'],
      },
    },
  },
  required: ['type', 'title', 'status', 'code', 'detail', 'message', 'problems'],
};

const COMPONENTS = {
  securitySchemes: { token: { type: 'http', scheme: 'bearer', description: 'The value of COSS_API_TOKEN.' } },
  parameters: {
    preview: {
      name: 'preview',
      in: 'query',
      description: 'Changes nothing, and returns the `result` with the `letters` that would go out.',
      schema: { type: 'boolean' },
    },
    name: { name: 'name', in: 'query', description: 'What refusals call the file.', schema: text },
  },
  responses: {
    done: { description: "The operation's result.", content: { 'application/json': { schema: {} } } },
    refused: {
      description: 'Refused; nothing was changed.',
      content: { 'application/problem+json': { schema: PROBLEM } },
    },
  },
};

const shared = (kind: 'parameters' | 'responses', name: string): object => ({ $ref: `#/components/${kind}/${name}` });

function describeEndpoint({ method, path, operation, file }: Endpoint): object {
  const { properties = {}, required = [] } = jsonSchemaOf(operation.input);
  const inPath = (name: string): boolean => path.split('/').includes(`:${name}`);
  const inBody = ([name]: [string, unknown]): boolean => (file ? name === file : method === 'POST' && !inPath(name));
  const [body, address] = [
    Object.entries(properties).filter(inBody),
    Object.entries(properties).filter((each) => !inBody(each)),
  ];
  const schema = {
    type: 'object',
    properties: Object.fromEntries(body),
    required: required.filter((name) => !inPath(name)),
  };
  return {
    tags: [operation.name.split('.')[0]],
    summary: operation.title,
    description: operation.summary,
    parameters: [
      ...address.map(([name, schema]) => ({
        name,
        in: inPath(name) ? 'path' : 'query',
        required: inPath(name) || required.includes(name),
        schema,
      })),
      ...(file ? [shared('parameters', 'name')] : []),
      ...(method === 'POST' ? [shared('parameters', 'preview')] : []),
    ],
    ...(method === 'POST' && { requestBody: { content: file ? { '*/*': {} } : { 'application/json': { schema } } } }),
    responses: { 200: shared('responses', 'done'), '4XX': shared('responses', 'refused') },
  };
}

export function describeApi(endpoints: readonly Endpoint[], version: string): object {
  const paths = endpoints
    .toSorted((a, b) => (a.path < b.path ? -1 : 1))
    .map((endpoint) => [
      endpoint.path.replace(/:(\w+)/g, '{$1}'),
      { [endpoint.method.toLowerCase()]: describeEndpoint(endpoint) },
    ]);
  return {
    openapi: '3.1.0',
    info: { title: 'coss-assistant', version },
    security: [{ token: [] }],
    paths: Object.fromEntries(paths),
    components: COMPONENTS,
  };
}
