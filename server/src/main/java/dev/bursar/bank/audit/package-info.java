@NullMarked
package dev.bursar.bank.audit;

import org.jspecify.annotations.NullMarked;
