## The vertex method

vertex-heading = Sommet { $count } : { $point }, { $z } = { $value }
vertex-none = Aucun sommet
vertex-infeasible = La phase I ne trouve aucun point réalisable : il n’y a pas de sommet de départ.
vertex-opening = { $origin ->
        [yes] L’origine est réalisable.
       *[other] La phase I fournit ce départ.
    } Les lignes saturées sont celles qui ont un y : il écrit { $sense ->
        [max] c
       *[other] −c
    } = { $costs } comme somme des y × ligne.
vertex-leaves = { $added ->
        [yes] { $row } ne faisait que bloquer une direction libre, et son y vaut { $y }
       *[other] { $row } est la première ligne dont le y est négatif ({ $y })
    } : on la quitte suivant u = { $direction }.
vertex-meets = On rencontre d’abord { $row }, après un pas de { $step } (son écart ÷ sa vitesse).
vertex-ray = Aucune vitesse n’est positive, donc on ne rencontre aucune ligne : le problème est non borné.
vertex-optimal = Aucun multiplicateur y n’est négatif, donc aucune arête n’améliore l’objectif : ce sommet est optimal.
column-speed = vitesse
column-step = pas

## The revised method

revised-heading = Base { $count } : { $names }
revised-costs = Coûts réduits cj − zj = c − y·a : { $costs }
