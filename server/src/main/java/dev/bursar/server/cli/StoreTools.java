package dev.bursar.server.cli;

import org.springframework.context.annotation.ComponentScan;

/** The context of the commands that work on a store without serving it. It makes only the beans that are asked for. */
@ComponentScan(
        lazyInit = true,
        basePackages = {"dev.bursar.*.catalog", "dev.bursar.*.query", "dev.bursar.*.audit", "dev.bursar.server.backup"})
public final class StoreTools {}
