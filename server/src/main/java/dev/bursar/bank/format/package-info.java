@NullMarked
package dev.bursar.bank.format;

import org.jspecify.annotations.NullMarked;
