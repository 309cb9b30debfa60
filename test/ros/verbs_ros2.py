"""`ros2`, patched so that no verb uses the daemon. Some verbs have no --no-daemon flag."""

import argparse
import sys

from ros2cli.cli import main

argparse.Namespace.no_daemon = True
sys.exit(main())
