/**
 * The in-memory {@link Table}, and the parsing of CSV files, headers and numbers as people type them. Start at
 * {@link DelimitedText#parse}. {@link BadRows} collects the errors of rows.
 */
package org.tiltmap.layers.format.table;
