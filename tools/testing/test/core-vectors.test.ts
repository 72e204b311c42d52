// Here rather than in core, which this package depends on.
import { ByteArrayImageOutputStream, ImageReader, ImageReadParam, ReaderUtil } from "@scanline/core";
import { expect, it } from "vitest";
import { describeShared, describeStreamVectors, readVectors, VECTOR_ERRORS } from "../src/index.js";

describeStreamVectors("ByteArrayImageOutputStream", () => {
  const stream = new ByteArrayImageOutputStream();
  return { stream, written: () => stream.toBytes() };
});

const failsWith = (kind) => expect.objectContaining({ code: VECTOR_ERRORS[kind] });

function toParam({ sourceRegion, sourceSubsampling: step, destinationOffset }) {
  const param = new ImageReadParam();
  if (sourceRegion) param.setSourceRegion(sourceRegion);
  if (step) param.setSourceSubsampling(step.x, step.y, step.offsetX, step.offsetY);
  if (destinationOffset) param.setDestinationOffset(destinationOffset);
  return param;
}

describeShared("the JDK's geometry vectors", () => {
  it.each([
    ["setters", toParam],
    ["plain objects", (param) => param],
  ])("regions, through %s", (_, convert) => {
    for (const { srcWidth, srcHeight, param, destination, paramError, ...answers } of readVectors("regions")) {
      const source = () => ImageReader.getSourceRegion(convert(param), srcWidth, srcHeight);
      const regions = () => ImageReader.computeRegions(convert(param), srcWidth, srcHeight, destination);
      if (paramError) {
        expect(source).toThrow(failsWith(paramError));
        continue;
      }
      const isEmpty = ({ width, height }) => width <= 0 || height <= 0;
      if (isEmpty(answers.getSourceRegion)) expect(source()).toSatisfy(isEmpty);
      else expect(source()).toEqual(answers.getSourceRegion);
      if (answers.computeRegions.error) expect(regions).toThrow(failsWith(answers.computeRegions.error));
      else expect(regions()).toEqual(answers.computeRegions);
    }
  });

  it("updated pixels", () => {
    for (const { result, jdkDiffers, jdkNote, ...args } of readVectors("updated-pixels")) {
      expect(ReaderUtil.computeUpdatedPixels(...Object.values(args)), JSON.stringify(args)).toEqual(result);
    }
  });
});
