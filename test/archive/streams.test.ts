/** Each browser has its own streams, blobs and replies, so the unit tests that rest on those run here as well. */
import '../publish/zip-writer.unit.js';
import './copies.unit.js';
import './network.unit.js';
import './zip.unit.js';
