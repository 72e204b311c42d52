const SMALL_FILE_BYTES = 64 * 1024;

/** Whether reading ahead through all of a file of this length keeps nobody waiting. A pipe's length is -1. */
export const isSmallFile = (length: number): boolean => length >= 0 && length <= SMALL_FILE_BYTES;
