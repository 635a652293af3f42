/** A minimal HTTP/1.1 client, cheap enough to share its cores with the server. */
@NullMarked
package dev.bursar.bench.http;

import org.jspecify.annotations.NullMarked;
