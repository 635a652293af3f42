@NullMarked
package dev.bursar.bank.api;

import org.jspecify.annotations.NullMarked;
