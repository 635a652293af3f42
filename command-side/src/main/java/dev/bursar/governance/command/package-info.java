/** Who may send what, and the commands that change that. */
@NullMarked
package dev.bursar.governance.command;

import org.jspecify.annotations.NullMarked;
