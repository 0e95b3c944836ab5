/**
 * Writes result files so that they appear together or not at all, and never replace a user's files by accident. Start
 * at {@link org.tiltmap.layers.support.files.OutputFolder}.
 */
package org.tiltmap.layers.support.files;
