package dev.bursar.tipjar.api;

import dev.bursar.core.api.Get;
import dev.bursar.core.api.Query;

public sealed interface JarQuery extends Query {
    @Get(path = "/jars")
    record ListJars() implements JarQuery {}

    @Get(path = "/jars/{id}")
    record GetJar(JarId id) implements JarQuery {}
}
