## The vertex method

vertex-heading = Vertex { $count }: { $point }, { $z } = { $value }
vertex-none = No vertex
vertex-infeasible = Phase I finds no feasible point, so there is no vertex to start from.
vertex-opening = { $origin ->
        [yes] The origin is feasible.
       *[other] Phase I gives this start.
    } The tight rows are those with a y: it writes { $sense ->
        [max] c
       *[other] −c
    } = { $costs } as the sum of y × row.
vertex-leaves = { $added ->
        [yes] { $row } only held a free direction still, and its y is { $y }
       *[other] { $row } is the first row with a negative y ({ $y })
    }: leave it along u = { $direction }.
vertex-meets = { $row } is met first, after a step of { $step } (its slack ÷ its speed).
vertex-ray = No speed is positive, so no row is ever met: the problem is unbounded.
vertex-optimal = No multiplier y is negative, so no edge improves the objective: this vertex is optimal.
column-speed = speed
column-step = step

## The revised method

revised-heading = Basis { $count }: { $names }
revised-costs = Reduced costs cj − zj = c − y·a: { $costs }
