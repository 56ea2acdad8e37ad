from engine.counting import Accumulator, AccumulatorParam

__all__ = ["Accumulator", "AccumulatorParam"]
