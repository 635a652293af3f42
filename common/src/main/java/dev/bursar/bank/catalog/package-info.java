@NullMarked
package dev.bursar.bank.catalog;

import org.jspecify.annotations.NullMarked;
