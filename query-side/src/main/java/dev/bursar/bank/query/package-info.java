@NullMarked
package dev.bursar.bank.query;

import org.jspecify.annotations.NullMarked;
