package org.tiltmap.layers.support.files;

import java.nio.file.Path;

/**
 * The file or folder that the user named for a run's results.
 *
 * @param overwrite whether files that no run wrote, or that were edited since, may be replaced
 */
public record OutputTarget(Path path, boolean overwrite) {}
