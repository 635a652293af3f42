@NullMarked
package dev.bursar.bank.imports;

import org.jspecify.annotations.NullMarked;
