/** The processes of a run: the server, PostgreSQL and pgbench. */
@NullMarked
package dev.bursar.bench.rig;

import org.jspecify.annotations.NullMarked;
