package dev.bursar.server.http;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.bind.annotation.RestControllerAdvice;

@RestControllerAdvice(annotations = RestController.class)
final class ProblemAdvice {
    @ExceptionHandler
    void refuse(RuntimeException failure, HttpServletResponse response) throws IOException {
        // An unchecked I/O failure is a client that has left, and there is nobody to tell.
        if (!(failure instanceof UncheckedIOException)) {
            Problems.write(response, failure);
        }
    }
}
