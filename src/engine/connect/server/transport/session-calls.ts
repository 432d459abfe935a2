/** The calls that need no driver, so that they are answered even while it is busy. */
import { invalidPlan } from '../../protocol/invalid-plan.js';
import { pairsOf } from '../../protocol/messages.js';
import type { RequestOf, ResponseOf } from '../../protocol/service.js';
import type { Sessions } from './sessions.js';

export type SessionMethod =
  'Interrupt' | 'ReleaseExecute' | 'ReleaseSession' | 'FetchErrorDetails' | 'GetStatus';

export const SESSION_CALLS: {
  [M in SessionMethod]: (request: RequestOf<M>, sessions: Sessions) => ResponseOf<M>;
} = {
  Interrupt(request, sessions) {
    const { interruptType = 'unspecified', operationTag = '', operationId } = request;
    if (interruptType === 'unspecified') {
      throw invalidPlan('The request does not say what to interrupt.');
    }
    const session = sessions.of(request);
    const interruptedIds: string[] = [];
    for (const [id, operation] of session.operations) {
      const isMeant = {
        all: true,
        tag: operation.options.tags.includes(operationTag),
        operationId: id === operationId,
      }[interruptType];
      if (isMeant && operation.interrupt()) interruptedIds.push(id);
    }
    return { ...session.header, interruptedIds };
  },

  ReleaseExecute(request, sessions) {
    const { sessionId, operationId = '', releaseUntil } = request;
    const session = sessions.existing(request);
    if (releaseUntil) session?.operations.get(operationId)?.releaseUntil(releaseUntil.responseId);
    else session?.release(operationId);
    return { sessionId, ...session?.header, operationId };
  },

  ReleaseSession(request, sessions) {
    const session = sessions.existing(request);
    sessions.release(request, request.allowReconnect ?? false);
    return { sessionId: request.sessionId, ...session?.header };
  },

  FetchErrorDetails(request, sessions) {
    const { header, failures } = sessions.of(request);
    const failure = failures.get(request.errorId ?? '');
    if (!failure) return header;
    const { classes, message, condition, parameters = {} } = failure;
    const messageParameters = pairsOf(Object.entries(parameters));
    const sparkThrowable = condition ? { errorClass: condition, messageParameters } : undefined;
    return {
      ...header,
      rootErrorIdx: 0,
      errors: [{ errorTypeHierarchy: classes, message, sparkThrowable }],
    };
  },

  GetStatus(request, sessions) {
    const { header, operations, released } = sessions.of(request);
    if (!request.operationStatus) return header;
    const ids = request.operationStatus.operationIds ?? [...operations.keys(), ...released.keys()];
    const operationStatuses = ids.map((operationId) => ({
      operationId,
      state: operations.get(operationId)?.state ?? released.get(operationId) ?? 'unknown',
    }));
    return { ...header, operationStatuses };
  },
};
