"""Slows down guessing, without shutting out a class that shares one address."""

import math
import threading
import time
from collections import OrderedDict, deque

from examsmith.portal.links import GROUP_LENGTH, printed_code

WINDOW_SECONDS = 300
TRIES = 10
TRIES_FROM_AN_ADDRESS = 30
_MOST_KEYS = 100_000


class Failures:
    """The latest failures of each key, in this process's memory."""

    def __init__(self, allowed: int) -> None:
        self._allowed = allowed
        self._times: OrderedDict[str, deque[float]] = OrderedDict()
        self._lock = threading.Lock()

    def add(self, key: str) -> None:
        with self._lock:
            self._times.setdefault(key, deque(maxlen=self._allowed)).append(time.time())
            self._times.move_to_end(key)
            if len(self._times) > _MOST_KEYS:
                self._times.popitem(last=False)

    def wait(self, key: str) -> int:
        """The seconds until the key may try again."""
        with self._lock:
            times = self._times.get(key)
            if not times or len(times) < self._allowed:
                return 0
            return max(math.ceil(times[0] + WINDOW_SECONDS - time.time()), 0)


class Gate:
    """Limits the guesses at one kind of random secret.

    A secret's first group of characters serves as an account name. So each secret gets only a few
    guesses, from any number of browsers and addresses, and random guesses lock nobody out.
    """

    def __init__(self) -> None:
        self._browsers, self._accounts = Failures(TRIES), Failures(TRIES)
        self._addresses = Failures(TRIES_FROM_AN_ADDRESS)

    def wait(self, browser: str, typed: str) -> int:
        """The seconds before this attempt may even be looked at."""
        return max(self._browsers.wait(browser), self._accounts.wait(_account(typed)))

    def failed(self, browser: str, typed: str, address: str) -> int:
        """Records a wrong attempt. Returns the seconds that its address's wrong ones wait."""
        self._browsers.add(browser)
        self._accounts.add(_account(typed))
        self._addresses.add(address)
        return self._addresses.wait(address)


def _account(typed: str) -> str:
    return printed_code(typed)[:GROUP_LENGTH]
