/** The load generator: a subcommand per workload, each run against the server's jar as a black box. */
@NullMarked
package dev.bursar.bench;

import org.jspecify.annotations.NullMarked;
