package diffcheckstyle;

import java.io.File;

/**
 * A file in a scratch folder that answers to its name in the checkout. Whatever opens it, or looks beside it, reaches
 * the copy; whatever matches on its name sees the name that a stock run would see.
 */
final class Copy extends File {
    private static final long serialVersionUID = 1L;

    private final File original;

    Copy(String originalPath, String copyPath) {
        super(copyPath);
        original = new File(originalPath);
    }

    @Override
    public String getName() {
        return original.getName();
    }

    @Override
    public String getAbsolutePath() {
        return original.getPath();
    }

    @Override
    public String getCanonicalPath() {
        return original.getPath();
    }

    @Override
    public String getParent() {
        return original.getParent();
    }

    @Override
    public String toString() {
        return original.getPath();
    }

    @Override
    public File getAbsoluteFile() {
        return this;
    }

    @Override
    public File getCanonicalFile() {
        return this;
    }

    @Override
    public File getParentFile() {
        return new File(super.getParent());
    }
}
