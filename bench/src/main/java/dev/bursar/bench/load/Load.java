package dev.bursar.bench.load;

import dev.bursar.bench.http.Request;
import java.util.function.Supplier;

/**
 * What a closed loop sends.
 *
 * @param requests makes a new request on each call, from every connection's thread at once
 */
public record Load(String name, int connections, int commandsPerRequest, Supplier<Request> requests) {}
