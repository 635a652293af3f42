@NullMarked
package dev.bursar.bank.command;

import org.jspecify.annotations.NullMarked;
