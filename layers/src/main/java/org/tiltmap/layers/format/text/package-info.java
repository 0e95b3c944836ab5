/**
 * Decodes a user's text file and detects its encoding. Start at {@link TextFile#read}. {@link InputLimits} has the size
 * limits for tables and JSON.
 */
package org.tiltmap.layers.format.text;
