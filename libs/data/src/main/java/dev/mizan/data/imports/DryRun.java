package dev.mizan.data.imports;

import dev.mizan.engine.input.Body;
import dev.mizan.engine.input.Default;

/** The query by which an import only checks its file. */
public record DryRun(@Default("false") boolean dryRun) implements Body {}
