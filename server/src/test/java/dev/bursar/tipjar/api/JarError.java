package dev.bursar.tipjar.api;

import dev.bursar.core.api.ErrorCode;
import dev.bursar.core.api.Status;

public enum JarError implements ErrorCode {
    @Status(404)
    JarNotFound,
    @Status(409)
    JarEmpty
}
