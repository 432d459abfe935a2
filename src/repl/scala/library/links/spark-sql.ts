import '../../../../engine/api/types/register-types.js';
import '../../../../engine/api/column-methods.js';
import '../../../../engine/api/dataset/dataset-methods.js';
import '../../../../engine/api/encoders/encoders-object.js';
import '../../../../engine/api/functions/functions-object.js';
import '../../../../engine/api/sql-states.js';
import '../../../../engine/api/session/builder.js';
import '../../../../engine/api/session/sql-context.js';
