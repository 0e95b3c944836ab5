/** The form for a new run, and the dialog that adds sites. Start at {@link RunForm}. */
package org.tiltmap.desktop.form;
