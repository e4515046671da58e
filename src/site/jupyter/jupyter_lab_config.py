"""How ./walkthrough lab starts Jupyter. The token is left as it is: on."""

from traitlets.config import Config

c: Config  # Jupyter supplies it to this file.

c.ServerApp.ip = "127.0.0.1"
c.ServerApp.allow_root = True  # Containers often have no other user.

c.LabApp.default_url = "/lab/tree/notebooks"
c.LabApp.extension_manager = "readonly"
c.LabApp.check_for_updates_class = "jupyterlab.NeverCheckForUpdate"
c.LanguageServerManager.autodetect = False  # The search runs npm, which logs to the home folder.

c.KernelSpecManager.allowed_kernelspecs = {"java"}
c.MultiKernelManager.default_kernel_name = "java"
# Otherwise the handshake is ignored, and a ready kernel shows as "Unknown" until a cell runs.
c.MappingKernelManager.untracked_message_types = []
