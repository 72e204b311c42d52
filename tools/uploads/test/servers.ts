import { once } from "node:events";
import { Agent, createServer, request } from "node:http";
import multipart from "@fastify/multipart";
import busboy from "busboy";
import fastify from "fastify";
import multer from "multer";
import { onTestFinished } from "vitest";

const BOUNDARY = "scanline-boundary";

const answer = (response, value) => response.end(JSON.stringify(value));

/** Each server hands an upload's stream to `handle`, and answers with the result and the field that follows the file. */
export const SERVERS = {
  "a raw request": async (handle) =>
    createServer(async (upload, response) => answer(response, { result: await handle(upload) })),

  busboy: async (handle) =>
    createServer((upload, response) => {
      const form = {};
      const parser = busboy({ headers: upload.headers });
      parser.on("file", (_name, stream) => Object.assign(form, { result: handle(stream) }));
      parser.on("field", (name, value) => Object.assign(form, { [name]: value }));
      parser.on("close", async () => answer(response, { ...form, result: await form.result }));
      upload.pipe(parser);
    }),

  async multer(handle) {
    const storage = {
      _handleFile: (_upload, { stream }, done) => handle(stream).then((result) => done(null, { result })),
      _removeFile: (_upload, _file, done) => done(null),
    };
    const parse = multer({ storage }).single("image");
    return createServer((upload, response) =>
      parse(upload, response, () => answer(response, { ...upload.body, result: upload.file?.result })),
    );
  },

  async "@fastify/multipart"(handle) {
    const app = fastify().register(multipart, { limits: { fileSize: 2 ** 30 } });
    app.post("/", async (upload) => {
      const form = {};
      for await (const part of upload.parts()) {
        if (part.file) form.result = await handle(part.file);
        else form[part.fieldname] = part.value;
      }
      return form;
    });
    await app.ready();
    return app.server;
  },
};

const FORM_START = `--${BOUNDARY}\r\nContent-Disposition: form-data; name="image"; filename="a"\r\n\r\n`;
const FORM_END = `\r\n--${BOUNDARY}\r\nContent-Disposition: form-data; name="after"\r\n\r\nyes\r\n--${BOUNDARY}--\r\n`;

/** Listens on loopback, and returns a client that has one keep-alive connection. */
export async function connect(server, isForm) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  const agent = new Agent({ keepAlive: true, maxSockets: 1 });
  const client = { connections: 0, upload };
  server.on("connection", () => client.connections++);
  onTestFinished(() => {
    agent.destroy();
    server.close().closeAllConnections();
  });

  /** Sends `bytes`, and then what `rest` resolves to. Resolves with the answer once all of it is sent. */
  async function upload(bytes, rest) {
    const headers = isForm ? { "content-type": `multipart/form-data; boundary=${BOUNDARY}` } : {};
    const sending = request({ host: "127.0.0.1", port: server.address().port, method: "POST", agent, headers });
    const done = Promise.all([once(sending, "response"), once(sending, "finish")]);
    if (isForm) sending.write(FORM_START);
    sending.write(bytes);
    if (rest) sending.write(await rest);
    sending.end(isForm ? FORM_END : undefined);
    const [[response]] = await done;
    return JSON.parse(Buffer.concat(await response.toArray()));
  }
  return client;
}
