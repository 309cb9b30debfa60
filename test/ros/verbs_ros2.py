"""`ros2`, with every verb reading the graph itself: some have no --no-daemon."""

import argparse
import sys

from ros2cli.cli import main

argparse.Namespace.no_daemon = True
sys.exit(main())
