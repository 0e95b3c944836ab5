/** Makes a run from the form's values, and recognises dropped files. Start at {@link RunRequest#run}. */
package org.tiltmap.desktop.model.request;
