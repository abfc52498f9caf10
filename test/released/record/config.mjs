import { filePlugin } from '@web/test-runner-commands/plugins';
import config from '../../../web-test-runner.config.mjs';

export default { ...config, files: 'test/released/record/record-*.ts', plugins: [...config.plugins, filePlugin()] };
