package dev.bursar.privacy.api;

import dev.bursar.core.api.ErrorCategory;
import dev.bursar.core.api.ErrorCode;
import dev.bursar.core.api.Status;

public enum PrivacyError implements ErrorCode {
    @Status(value = 409, category = ErrorCategory.WRONG_STATE)
    PartyActive
}
