/** The fixed numbers of the ZIP format. */
export const LOCAL_HEADER = 0x04034b50;
export const LOCAL_HEADER_BYTES = 30;
export const DIRECTORY_RECORD = 0x02014b50;
export const END_RECORD = 0x06054b50;
export const ZIP64_END_RECORD = 0x06064b50;
export const ZIP64_LOCATOR = 0x07064b50;
export const ZIP64_FIELD = 0x0001;
/** In a 32-bit field, says that the value is in the ZIP64 one. */
export const SEE_ZIP64 = 0xffffffff;
export const STORED = 0;
export const DEFLATED = 8;
