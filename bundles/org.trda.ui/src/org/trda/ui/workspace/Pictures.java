package org.trda.ui.workspace;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.trda.core.text.InputException;
import org.trda.model.file.AtomicFiles;

/** Saves diagrams and charts as PNG files. */
public final class Pictures {
    private Pictures() {}

    /** Asks for a file, named after the title, and draws the picture only if one is chosen. */
    public static void save(Shell parent, String title, Supplier<ImageData> picture) {
        FileDialog dialog = new FileDialog(parent, SWT.SAVE);
        dialog.setText(Messages.savePicture);
        dialog.setFilterExtensions(new String[] {"*.png"});
        dialog.setFileName(title.replaceAll("[^\\p{L}\\p{N}]+", " ").strip() + ".png");
        dialog.setOverwrite(true);
        String file = dialog.open();
        try {
            if (file != null) {
                AtomicFiles.write(Path.of(file), png(picture.get()));
            }
        } catch (InputException failure) {
            MessageDialog.openError(
                    parent, Messages.pictureNotSaved, LegacyActionTools.escapeMnemonics(failure.getMessage()));
        }
    }

    public static byte[] png(ImageData picture) {
        ImageLoader loader = new ImageLoader();
        loader.data = new ImageData[] {picture};
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        loader.save(bytes, SWT.IMAGE_PNG);
        return bytes.toByteArray();
    }
}
