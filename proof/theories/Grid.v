(** The claim in whole numbers. Times are ticks, and an agent's lengths are the ticks that it needs
    for them. The tables are hints: [grid_ok] checks every entry against the true polygon. *)
From Coq Require Export QArith Qreals.
From Polyevac Require Export Plane Finite Lattice Claim.
From Polyevac Require Import Enclosure.
Open Scope R_scope.

(** The polygon as one agent sees it. Point 0 is the centre. *)
Record chart := {
  spot : Z -> pair;
  (** At most the length of a chord that spans so many edges. *)
  chord : Z -> Z;
  (** At most the way from the start to a vertex. *)
  outward : Z -> Z;
  (** At least the inverse of the agent's share of the cost. *)
  stretch : Q
}.

Class grid := {
  (** Ticks in a unit of time. *)
  scale : Z;
  (** At least the claimed bound. *)
  cost : Z;
  tracked : nat;
  charts : nat -> chart
}.

Existing Class claim.
Arguments n {_}. Arguments k {_}. Arguments w {_}. Arguments evacuate {_}.
Arguments speeds {_}. Arguments centred {_}. Arguments lower {_}. Arguments mirror {_}.

Section Code.
  Context {c : claim} {g : grid}.
  Open Scope Z_scope.

  Definition weighted : bool := negb (Qeq_bool w 0).
  Definition pace (a : nat) : Q := nth a speeds 1%Q.
  Definition agents : list nat := seq 0 (S k).

  Definition below (m : chart) (u v : Z) : Z := if u =? 0 then outward m v else chord m (Z.abs (u - v)).
  Definition above (m : chart) (u v : Z) : Z := below m u v + 9.

  (** At a time when a target is not yet found, a tracked agent is at most so far from it. *)
  Definition reach (m : chart) (t : Z) : Z :=
    if weighted then Qnum (stretch m) * (cost - t) / Zpos (Qden (stretch m)) + 1 else cost - t.

  Definition spot_ok (a : nat) (v : Z) (b : ball) : bool :=
    let up := scale * Zpos (Qden (pace a)) in
    let down := Qnum (pace a) * one in
    let p := spot (charts a) v in
    within (2 * down - up * error b) (down * fst p, down * snd p) (up * fst (middle b), up * snd (middle b)).

  Definition length_ok (l : Z) (p q : pair) : bool :=
    (0 <=? l) && ((l =? 0) || ((l + 4) * (l + 4) <=? square p q)) && within (l + 5) p q.

  Definition vertex_ok (v : Z) (b : ball) (a : nat) : bool :=
    let m := charts a in
    spot_ok a v b && length_ok (chord m (v mod n)) (spot m n) (spot m v) &&
    if centred then length_ok (outward m v) (spot m 0) (spot m v) else outward m v =? 0.

  Definition stretch_ok (a : nat) : bool :=
    if weighted then
      match a with
      | 0%nat => Qle_bool (1 + w) (stretch (charts a))
      | 1%nat => Qle_bool (1 + w) (w * stretch (charts a))
      | _ => false
      end
    else (a <? evacuate)%nat.

  Definition claim_ok : bool :=
    (3 <=? n) && (1 <=? evacuate)%nat && (evacuate <=? S k)%nat && Qle_bool 0 w &&
    (negb weighted || (k =? 1)%nat) && forallb (fun a => 0 <? Qnum (pace a)) agents &&
    forallb (fun m => (1 <=? m) && (m <? n) && member (n - m) mirror) mirror.

  Definition grid_ok : bool :=
    (0 <? scale) && Qle_bool (lower * inject_Z scale) (inject_Z cost) &&
    forallb stretch_ok (seq 0 tracked) &&
    forallb (fun a => within 0 (spot (charts a) 0) (0, 0) || negb centred) agents &&
    let first := first_vertex n in
    forallb (fun v => forallb (vertex_ok v (power first (Z.to_pos v))) agents) (range 1 n).
End Code.

(** Splits the conjunctions of tests among the hypotheses, and reads the comparisons. *)
Ltac tests :=
  repeat match goal with
         | H : _ && _ = true |- _ => apply andb_prop in H; destruct H
         | H : negb _ = true |- _ => apply negb_true_iff in H
         | H : (_ <=? _)%Z = true |- _ => apply Z.leb_le in H
         | H : (_ <? _)%Z = true |- _ => apply Z.ltb_lt in H
         | H : (_ =? _)%Z = true |- _ => apply Z.eqb_eq in H
         | H : (_ =? _)%Z = false |- _ => apply Z.eqb_neq in H
         | H : (_ <=? _)%nat = true |- _ => apply Nat.leb_le in H
         | H : (_ <? _)%nat = true |- _ => apply Nat.ltb_lt in H
         | H : Qle_bool _ _ = true |- _ => apply Qle_bool_imp_le, Qle_Rle in H
         end.

Lemma denominator_positive q : 0 < IZR (Zpos (Qden q)).
Proof. now apply IZR_lt. Qed.

Class checked {c : claim} {g : grid} : Prop := { claim_checked : claim_ok = true; grid_checked : grid_ok = true }.

Section Meaning.
  Context {c : claim} {g : grid}.

  Definition target (v : Z) : Prop := (1 <= v <= n)%Z.
  Definition size (a : nat) : R := IZR scale / Q2R (pace a).
  Definition site (a : nat) (v : Z) : point := if (v =? 0)%Z then centre else scaled (size a) (vertex n v).

  (** The factor of an agent's distance in the cost. *)
  Definition share (a : nat) : R :=
    if weighted then match a with 0%nat => 1 / (1 + Q2R w) | 1%nat => Q2R w / (1 + Q2R w) | _ => 0 end
    else if a <? evacuate then 1 else 0.

  Lemma site_target a v : target v -> site a v = scaled (size a) (vertex n v).
  Proof. unfold target, site. destruct (Z.eqb_spec v 0); [lia | easy]. Qed.

  Lemma in_agents a : In a agents <-> (a <= k)%nat.
  Proof. unfold agents. rewrite in_seq. lia. Qed.

  Lemma all_agents p a : forallb p agents = true -> (a <= k)%nat -> p a = true.
  Proof. rewrite forallb_forall, <- in_agents. auto. Qed.

  Context {ok : checked}.

  Ltac from_claim := pose proof claim_checked as Claim; unfold claim_ok in Claim; tests.
  Ltac from_grid := pose proof grid_checked as Grid; unfold grid_ok in Grid; tests.

  Lemma n_large : (3 <= n)%Z.
  Proof. now from_claim. Qed.

  Lemma target_n : target n.
  Proof. generalize n_large. unfold target. lia. Qed.

  Lemma evacuate_range : (1 <= evacuate <= S k)%nat.
  Proof. now from_claim. Qed.

  Lemma weight_nonneg : 0 <= Q2R w.
  Proof. from_claim. now rewrite RMicromega.Q2R_0 in *. Qed.

  Lemma one_servant : weighted = true -> k = 1%nat.
  Proof. intros W. from_claim. rewrite W in *. now apply Nat.eqb_eq. Qed.

  Lemma numerator_positive a : (a <= k)%nat -> 0 < IZR (Qnum (pace a)).
  Proof. intros A. from_claim. apply IZR_lt, Z.ltb_lt. now apply (all_agents (fun a => 0 <? Qnum (pace a))%Z). Qed.

  Lemma pace_positive a : (a <= k)%nat -> 0 < Q2R (pace a).
  Proof. intros A. apply Rdiv_lt_0_compat; auto using numerator_positive, denominator_positive. Qed.

  Lemma mirror_closed m : In m mirror -> (1 <= m < n)%Z /\ In (n - m)%Z mirror.
  Proof.
    intros M. from_claim. match goal with H : forallb _ mirror = true |- _ => rewrite forallb_forall in H; apply H in M end.
    tests. now rewrite <- member_In.
  Qed.

  Lemma scale_positive : 0 < IZR scale.
  Proof. from_grid. now apply IZR_lt. Qed.

  Lemma cost_covers : Q2R lower * IZR scale <= IZR cost.
  Proof. from_grid. now rewrite Q2R_mult, !Q2R_whole in *. Qed.

  Lemma size_positive a : (a <= k)%nat -> 0 < size a.
  Proof. intros. apply Rdiv_lt_0_compat; auto using scale_positive, pace_positive. Qed.

  Lemma share_range a : 0 <= share a <= 1.
  Proof.
    unfold share. pose proof weight_nonneg. destruct weighted; [|destruct (a <? evacuate); lra].
    assert ((1 + Q2R w) * / (1 + Q2R w) = 1) by (field; lra).
    assert (0 < / (1 + Q2R w)) by (apply Rinv_0_lt_compat; lra). destruct a as [|[|]]; nra.
  Qed.

  Lemma vertex_checked a v : (a <= k)%nat -> target v -> vertex_ok v (power (first_vertex n) (Z.to_pos v)) a = true.
  Proof.
    intros A V. apply all_agents; trivial. pose proof grid_checked as G.
    apply andb_prop, proj2 in G. rewrite forallb_forall in G. apply G, in_range; unfold target in V; lia.
  Qed.

  Lemma spot_near a v : (a <= k)%nat -> target v \/ v = 0%Z /\ centred = true ->
    distance (real (spot (charts a) v)) (site a v) <= 2.
  Proof.
    intros A [V | [-> C]].
    - pose proof (vertex_checked a v A V) as H. do 2 apply andb_prop, proj1 in H. apply within_sound in H.
      assert (E := vertex_enclosed n v (proj1 target_n) (proj1 V)).
      rewrite site_target by trivial. unfold encloses in E. set (b := power _ _) in *. clearbody b.
      pose proof one_positive. pose proof scale_positive.
      pose proof (numerator_positive a A). pose proof (denominator_positive (pace a)).
      set (up := (scale * _)%Z) in H. set (down := (_ * one)%Z) in H.
      assert (0 < IZR up /\ 0 < IZR down) as [] by (unfold up, down; push_IZR; nra).
      assert (Scale : forall z p, real (z * fst p, z * snd p)%Z = scaled (IZR z) (real p)).
      { intros. unfold real. coordinates. now push_IZR. }
      rewrite !Scale, minus_IZR, (mult_IZR 2), (mult_IZR up) in H.
      apply (Rmult_le_reg_l (IZR down)); trivial. rewrite <- distance_scaled, scaled_scaled by lra.
      replace (IZR down * size a) with (IZR up * IZR one) by (unfold up, down, size, Q2R; rewrite !mult_IZR; field; lra).
      eapply Rle_trans; [apply (via (scaled (IZR up) (real (middle b))))|].
      rewrite <- scaled_scaled, (distance_scaled (IZR up)) by lra. nra.
    - from_grid. match goal with H : forallb _ agents = true |- _ => apply (all_agents _ a) in H; trivial;
        rewrite C, orb_false_r in H; apply within_sound in H end.
      change (site a 0) with (real (0, 0)%Z). lra.
  Qed.

  Lemma length_sound l p q P Q : length_ok l p q = true ->
    distance (real p) P <= 2 -> distance (real q) Q <= 2 -> 0 <= IZR l /\ IZR l <= distance P Q <= IZR l + 9.
  Proof.
    intros [[Sign%Z.leb_le%IZR_le Low]%andb_prop High%within_sound]%andb_prop NearP NearQ.
    generalize (via P (real p) (real q)) (via Q P (real q)) (via (real p) P Q) (via (real q) (real p) Q).
    rewrite (distance_sym Q), (distance_sym P (real p)). push_IZR. intros. repeat split; try lra.
    apply orb_prop in Low as [|]; tests; [subst; apply distance_nonneg|].
    enough (IZR l + 4 <= distance (real p) (real q)) by lra.
    apply distance_ge. rewrite square_real. now to_reals.
  Qed.

  Lemma below_sound a u v : (a <= k)%nat -> target u \/ u = 0%Z /\ centred = true -> target v ->
    0 <= IZR (below (charts a) u v) /\
    IZR (below (charts a) u v) <= distance (site a u) (site a v) <= IZR (below (charts a) u v) + 9.
  Proof.
    intros A U V. unfold below. destruct U as [U | [-> C]].
    - destruct (Z.eqb_spec u 0) as [|_]; [unfold target in U; lia|].
      assert (exists d, target d /\ (d mod n = Z.abs (u - v) /\ (d = Z.abs (u - v) \/ d = Z.abs (u - v) + n)))%Z as (d & D & Mod & Turn).
      { unfold target in *. destruct (Z.eq_dec u v) as [|Other]; [exists n; rewrite Z_mod_same_full | exists (Z.abs (u - v)); rewrite Z.mod_small]; lia. }
      replace (distance (site a u) (site a v)) with (distance (site a n) (site a d)).
      + pose proof (vertex_checked a d A D) as H. apply andb_prop, proj1, andb_prop, proj2 in H.
        rewrite Mod in H. apply (length_sound _ _ _ _ _ H); auto using spot_near, target_n.
      + pose proof (size_positive a A). pose proof n_large.
        rewrite !site_target, !distance_scaled, (vertex_distance n u) by (auto using target_n; lra).
        do 2 f_equal; apply vertex_period; lia.
    - pose proof (vertex_checked a v A V) as H. apply andb_prop, proj2 in H. rewrite C in H.
      apply (length_sound _ _ _ _ _ H); auto using spot_near.
  Qed.

  Lemma below_free a v : (a <= k)%nat -> centred = false -> target v -> below (charts a) 0 v = 0%Z.
  Proof.
    intros A C V. pose proof (vertex_checked a v A V) as H. apply andb_prop, proj2 in H.
    rewrite C in H. now tests.
  Qed.

  Lemma stretch_checked a : (a < tracked)%nat -> stretch_ok a = true.
  Proof.
    intros A. from_grid. match goal with H : forallb stretch_ok _ = true |- _ => rewrite forallb_forall in H; apply H end.
    apply in_seq. lia.
  Qed.

  Lemma tracked_agent a : (a < tracked)%nat -> (a <= k)%nat.
  Proof.
    intros H%stretch_checked. generalize one_servant evacuate_range. unfold stretch_ok in H.
    destruct weighted; [intros ->; trivial; destruct a as [|[|]]; easy || lia | tests; lia].
  Qed.

  Lemma reach_sound a t d : (a < tracked)%nat -> 0 <= d -> share a * d <= IZR cost - IZR t ->
    d <= IZR (reach (charts a) t).
  Proof.
    intros H%stretch_checked D. pose proof (share_range a) as Range. revert H Range. unfold stretch_ok, reach.
    destruct weighted eqn:W; [|unfold share; rewrite W; intros ->; push_IZR; lra].
    intros H Range Near. set (q := stretch (charts a)) in *. assert (Enough : 1 <= Q2R q * share a).
    { pose proof weight_nonneg. unfold share. rewrite W. apply (Rmult_le_reg_r (1 + Q2R w)); [lra|].
      destruct a as [|[|]]; [| |easy]; tests; rewrite Q2R_plus, ?Q2R_mult, RMicromega.Q2R_1 in H;
        field_simplify; lra. }
    pose proof (quotient (Qnum q * (cost - t)) _ (denominator_positive q)) as [Floor _]. push_IZR.
    assert (0 <= Q2R q) by nra. enough (d <= Q2R q * (IZR cost - IZR t)) by (unfold Q2R in *; lra). nra.
  Qed.
End Meaning.
