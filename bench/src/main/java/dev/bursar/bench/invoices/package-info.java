/** Invoice lists on their first and last pages, and overdue scans with few and many candidates. */
@NullMarked
package dev.bursar.bench.invoices;

import org.jspecify.annotations.NullMarked;
