"""Run by the user's interpreter, to tell where its shared library and packages are."""

import sys

# The current folder may hold someone else's files, so nothing is imported from it.
sys.path = [folder for folder in sys.path if folder]


def main() -> None:
    import os
    import sysconfig

    def setting(name: str) -> str:
        return str(sysconfig.get_config_var(name) or "")

    version = f"{sys.version_info[0]}.{sys.version_info[1]}"
    folders = [setting("LIBDIR"), os.path.join(setting("LIBDIR"), setting("MULTIARCH"))]
    folders += [setting("PYTHONFRAMEWORKPREFIX"), os.path.join(sys.base_prefix, "lib"), sys.base_prefix]
    names = [setting("INSTSONAME"), setting("LDLIBRARY"), f"libpython{version}.so.1.0"]
    names += [f"libpython{version}.dylib", f"python{version.replace('.', '')}.dll"]
    paths = [os.path.join(folder, name) for name in names for folder in folders]
    shared = [path for path in paths if os.path.isabs(path) and os.path.isfile(path) and not path.endswith(".a")]
    # Start-up hooks may print too, so the answer begins with a separator.
    fields = ["", shared[0] if shared else "", sys.executable, *sys.path]
    sys.stdout.buffer.write("\0".join(fields).encode("utf-8", "replace"))


main()
