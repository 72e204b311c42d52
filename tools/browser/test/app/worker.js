import * as jobs from "./jobs.js";

async function transfer(port, url) {
  const image = await jobs.io.read(await fetch(url));
  const { message, transfer } = image.toTransferable();
  port.postMessage(message, transfer);
  return image.raster.data.byteLength;
}

self.onmessage = async ({ data: [name, ...args], ports: [replyPort, imagePort] }) => {
  try {
    replyPort.postMessage({
      result: await (imagePort ? transfer(imagePort, ...args) : Reflect.get(jobs, name)(...args)),
    });
  } catch (error) {
    replyPort.postMessage({ error });
  }
};
