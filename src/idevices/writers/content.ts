import type { Idevice } from '../../format/model.js';

/** The two stored fields of an iDevice. */
export type IdeviceContent = Pick<Idevice, 'htmlView' | 'jsonProperties'>;
