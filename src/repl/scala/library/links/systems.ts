import '../../../../engine/systems/errors.js';
