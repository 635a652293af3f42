@NullMarked
package dev.bursar.accounting.api;

import org.jspecify.annotations.NullMarked;
