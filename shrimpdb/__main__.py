import sys

from shrimpdb.cli import main

sys.exit(main())
