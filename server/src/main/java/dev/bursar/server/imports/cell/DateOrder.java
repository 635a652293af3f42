package dev.bursar.server.imports.cell;

public enum DateOrder {
    DMY,
    MDY
}
