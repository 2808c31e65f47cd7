"""Values that never change, for the project's own use. The public ones are frozen dataclasses."""

from dataclasses import dataclass, fields
from operator import attrgetter
from typing import Any, TypeVar, dataclass_transform

T = TypeVar("T")


@dataclass_transform(frozen_default=True)
def record(cls: type[T]) -> type[T]:
    """A dataclass that is compared and hashed by its fields, and that mypy alone keeps frozen.

    One that Python keeps frozen takes three times as long to define, and to make.
    """
    made: Any = dataclass(eq=False, repr=False)(cls)
    names = [field.name for field in fields(made)]
    values = attrgetter(*names)
    made.__eq__ = lambda a, b: values(a) == values(b) if type(a) is type(b) else NotImplemented
    made.__hash__ = lambda a: hash(values(a))
    made.__repr__ = lambda a: (
        f"{type(a).__name__}({', '.join(f'{name}={getattr(a, name)!r}' for name in names)})"
    )
    return made
